import Fastify from 'fastify';
import { hallpass } from 'hallpass/fastify';

const app = Fastify({ logger: true });

await app.register(hallpass, {
  baseUrl: process.env.BASE_URL,
  idpUrl: process.env.IDP_URL,
  clientId: process.env.SSO_CLIENT_ID,
  secret: process.env.SSO_SHARED_SECRET,
});

app.get('/', { onRequest: app.requireUser }, async (request) => `Hello, ${request.ssoUser.name}`);

await app.listen({ port: Number(process.env.PORT) });
