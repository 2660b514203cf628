# docker build --build-arg DOTNET_REGISTRY=HOST --tag ercot-compliance .
# HOST holds Microsoft's dotnet/sdk and dotnet/aspnet images. See docs/install.md.
ARG DOTNET_REGISTRY
ARG MICROMAMBA_IMAGE=mambaorg/micromamba:2

FROM ${MICROMAMBA_IMAGE} AS micromamba

FROM ${DOTNET_REGISTRY}/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY --from=micromamba /bin/micromamba /usr/local/bin/
COPY ops/fetch-postgres ops/postgres-packages.txt ops/
RUN test -n "$(ops/fetch-postgres)"
COPY . .
RUN dotnet publish src/Ercot.Compliance.Cli --output /app --use-current-runtime -p:PublishReadyToRun=true -p:RunAnalyzers=false \
    -p:BundlePostgres=true --disable-build-servers

# Not an Alpine or chiseled image: the embedded PostgreSQL needs glibc, sh, util-linux and coreutils.
FROM ${DOTNET_REGISTRY}/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN ln -s /app/ercot-compliance /usr/local/bin/ && install -d -o "$APP_UID" -g "$APP_UID" -m 700 /data
# The base image sets ASPNETCORE_HTTP_PORTS, which --urls would override with a warning.
ENV ERCOT_COMPLIANCE_DATA=/data ASPNETCORE_HTTP_PORTS=
USER $APP_UID
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=20s --start-period=60s CMD ["ercot-compliance", "health", "--url", "http://127.0.0.1:8080"]
ENTRYPOINT ["ercot-compliance"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
