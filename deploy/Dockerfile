# UNTESTED: this file has never been run by a container engine. From the top of the checkout:
#   docker build -f deploy/Dockerfile -t coinop .
#   docker run -p 8080:8080 -v coinop:/var/lib/coinop coinop

FROM debian:12-slim AS build
WORKDIR /src
COPY deploy/packages.sh deploy/
RUN bash -c '. deploy/packages.sh && need_packages server package'
# By name, so that a build/ of the host's never gets in.
COPY CMakeLists.txt LICENSE ./
COPY client client/
COPY deploy deploy/
COPY docs docs/
COPY proto proto/
COPY server server/
RUN cmake -B build -G Ninja -DCOINOP_CLIENT=OFF && cmake --build build && cd build && cpack

FROM debian:12-slim
COPY --from=build /src/build/coinop-server_*.deb /tmp/
# A fixed user number keeps a volume readable by the next image.
RUN useradd --system --uid 800 --user-group --home-dir /var/lib/coinop coinop \
    && install -d -o coinop -g coinop -m 700 /var/lib/coinop \
    && apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates /tmp/coinop-server_*.deb \
    && rm -rf /tmp/*.deb /var/lib/apt/lists/*
USER coinop
VOLUME /var/lib/coinop
EXPOSE 8080
ENTRYPOINT ["coinop-server", "--listen", ":8080", "--data", "/var/lib/coinop"]
