# A coordinator and workers in containers. From the folder that holds the problem:
#   export ATOLL_DIR=$PWD ATOLL_USER=$(id -u):$(id -g) PROBLEM=big.tsp TIME=10m WORKERS=4
#   docker compose -f path/to/deploy/compose.yaml up --build
# The key, the checkpoint and best.tour appear in that folder. Started again on the same problem,
# it continues the run. CHECKPOINT names another file, such as the run.ckpt of release 1.0.0.
name: atoll

x-node: &node
  image: atoll
  pull_policy: never
  user: ${ATOLL_USER:?set ATOLL_USER to your uid:gid}
  volumes:
    - ${ATOLL_DIR:?set ATOLL_DIR to the folder of the problem}:/work

x-keyed: &keyed
  keygen:
    condition: service_completed_successfully

services:
  keygen:
    <<: *node
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    entrypoint: [sh, -c, "[ -f cluster.key ] || atoll keygen --out cluster.key"]

  coordinator:
    <<: *node
    depends_on: *keyed
    entrypoint: [/opt/atoll/deploy/resume-or-start, "${CHECKPOINT:-.}"]
    command:
      - ${PROBLEM:-uniform:100000}
      - --time=${TIME:-60s}
      - --out=best.tour
      - --threads=0
      - --min-workers=${WORKERS:-2}
      - --listen=coordinator:7355
      - --bind=0.0.0.0
      - --key=cluster.key
    stop_grace_period: 1m

  worker:
    <<: *node
    depends_on: *keyed
    command:
      - worker
      - --join=coordinator:7355
      - --threads=${THREADS:-1}
      - --key=cluster.key
      - --once
      # A coordinator that refuses its input never appears.
      - --wait=2m
    deploy:
      replicas: ${WORKERS:-2}
