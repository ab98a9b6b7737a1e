# Build from the repository's root: docker build -f deploy/Dockerfile -t wallet-ledger .
# The embedded database's file lock needs glibc, so Alpine will not do.
FROM node:22.17.0-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build
RUN npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22.17.0-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/wallet.js /usr/local/bin/wallet && install -d -o node -g node /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 WALLET_DATA_DIR=/data
# The image's `node` user, by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
# The first flag makes V8 collect garbage sooner, and the others shorten the embedded database's start.
ENTRYPOINT ["node", "--heap-growing-percent=50", "--wasm-lazy-validation", "--wasm-tiering-budget=100000000", "/app/dist/wallet.js"]
CMD ["serve"]
