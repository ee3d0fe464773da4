# A standing service and its workers in containers. From the folder that is to hold the jobs:
#   export ATOLL_DIR=$PWD ATOLL_USER=$(id -u):$(id -g) WORKERS=4
#   docker compose -f path/to/deploy/compose-service.yaml up --build --detach
#   atoll solve big.tsp --server https://127.0.0.1:7380 --token service/token --trust service/certificate.pem
# HTTP=0.0.0.0:7380 offers it to other machines.
name: atoll-service

x-node: &node
  image: atoll
  pull_policy: never
  user: ${ATOLL_USER:?set ATOLL_USER to your uid:gid}
  volumes:
    - ${ATOLL_DIR:?set ATOLL_DIR to the folder for the jobs}:/work

x-standing: &standing
  restart: unless-stopped
  depends_on:
    keygen:
      condition: service_completed_successfully

services:
  keygen:
    <<: *node
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    entrypoint: [sh, -c, "[ -f cluster.key ] || atoll keygen --out cluster.key"]

  service:
    <<: [*node, *standing]
    command:
      - serve
      - --dir=service
      - --http=0.0.0.0:7380
      - --threads=0
      - --listen=service:7355
      - --bind=0.0.0.0
      - --key=cluster.key
    ports:
      - ${HTTP:-127.0.0.1:7380}:7380
    stop_grace_period: 1m

  worker:
    <<: [*node, *standing]
    command: [worker, --join=service:7355, "--threads=${THREADS:-1}", --key=cluster.key]
    deploy:
      replicas: ${WORKERS:-2}
