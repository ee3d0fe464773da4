# From the root of a clone or of an unpacked release:  docker build -f deploy/Dockerfile -t atoll .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN bash deploy/stage /opt/atoll

FROM eclipse-temurin:17-jre
COPY --from=build /opt/atoll /opt/atoll
ENV PATH=/opt/atoll:$PATH ATOLL_CACHE=/opt/atoll/cache
# The first start makes the class-data archive, which every container then finds ready.
RUN ATOLL_CDS=wait atoll --version && install -d -o 10001 -g 10001 /work
USER 10001:10001
WORKDIR /work
EXPOSE 7355 7380
ENTRYPOINT ["atoll"]
CMD ["--help"]
