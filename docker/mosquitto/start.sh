#!/bin/sh
# Makes the broker's two accounts from the environment, and starts it. The server may only read, and the units only write.
set -eu
umask 077

printf 'twin:%s\nunits:%s\n' "$SERVER_PASSWORD" "$UNITS_PASSWORD" > /mosquitto/data/passwords
mosquitto_passwd -U /mosquitto/data/passwords
printf 'user twin\ntopic read twin/+/counts\n\nuser units\ntopic write twin/+/counts\n' > /mosquitto/data/access
chown -R mosquitto:mosquitto /mosquitto/data

exec mosquitto -c /mosquitto/config/mosquitto.conf
