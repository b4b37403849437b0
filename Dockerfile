FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && npm pack --pack-destination /tmp

FROM node:20-bookworm-slim
COPY --from=build /tmp/longpole-*.tgz /tmp/
RUN npm install --global --ignore-scripts /tmp/longpole-*.tgz && rm -rf /tmp/longpole-*.tgz /root/.npm \
  && install -d -o node -g node /data
USER node
ENV LONGPOLE_HOST=0.0.0.0 LONGPOLE_DATA=/data
VOLUME /data
EXPOSE 4000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:4000/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["longpole"]
CMD ["serve"]
