FROM node:24-bookworm AS build
WORKDIR /src
COPY . .
ARG GIT_COMMIT
RUN npm run build
RUN CI=true npx --yes pnpm@10.34.9 prune --prod --ignore-scripts
RUN mkdir empty

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /src/package.json package.json
COPY --from=build /src/node_modules node_modules
COPY --from=build /src/dist dist
COPY --from=build /src/drizzle drizzle
COPY --from=build /src/packages/web/assets packages/web/assets
COPY --from=build --chown=node /src/empty data
ENV HOST=0.0.0.0
USER node
VOLUME /app/data
EXPOSE 3000
ENTRYPOINT ["node", "dist/hallpass.js"]
CMD ["idp"]
