// Runs oidc-provider on loopback for one client, and prints its issuer. The argument is the client's redirect URI.
// Any login is accepted. It ends when its standard input closes, so it cannot outlive the test.
import { createServer } from "node:http";
import { once } from "node:events";
import Provider from "oidc-provider";

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
// Another host name than the site's makes the return a cross-site navigation, as it is in real use.
const issuer = `http://localhost:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [{ client_id: "kmpjudge", client_secret: "the client secret", redirect_uris: [process.argv[2]] }],
  pkce: { required: () => true },
  claims: { email: ["email", "email_verified"], profile: ["name"] },
  findAccount: (_, login) => ({
    accountId: login,
    claims: () => ({ sub: login, name: login.split("@")[0], email: login, email_verified: true }),
  }),
});
// Its development forms would load a font from the internet.
provider.use(async (ctx, next) => {
  if (ctx.path === "/favicon.ico") {
    ctx.status = 204;
    return;
  }
  await next();
  if (typeof ctx.body === "string") ctx.body = ctx.body.replace(/@import url\(.*?\);/g, "");
});
server.on("request", provider.callback());

console.log(`issuer ${issuer}`);
process.stdin.on("end", () => process.exit()).resume();
