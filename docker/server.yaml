# The server's settings inside the compose file's network. docs/operations.md lists every key.
urls: [http://0.0.0.0:8080]

feeds:
  - name: roadside
    mqtt:
      url: mqtt://mosquitto:1883
      username: twin
      password: {env: BROKER_PASSWORD}

# autopilot:
#   campaigns: [centre-2027]
