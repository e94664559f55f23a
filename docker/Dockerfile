# Build from the repository's root: docker build -f docker/Dockerfile -t twin .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Twin.Cli --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN install --directory --owner "$APP_UID" --group "$APP_UID" --mode 700 /var/lib/twin \
    && ln --symbolic /app/Twin.Cli /usr/local/bin/twin
COPY --from=build /app /app

# The signing key lives here, unless TWIN_SIGNING_KEY supplies it. The image holds no PostgreSQL: set TWIN_DATABASE.
ENV TWIN_HOME=/var/lib/twin
VOLUME /var/lib/twin
USER $APP_UID
EXPOSE 8080

# The image has no curl.
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /healthz/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["twin"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
