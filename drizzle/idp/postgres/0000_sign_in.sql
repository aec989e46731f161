CREATE TABLE "data_keys" (
	"fingerprint" text PRIMARY KEY NOT NULL,
	"sealed_key" text NOT NULL
);
CREATE TABLE "rate_limits" (
	"key_hash" text PRIMARY KEY NOT NULL,
	"count" bigint NOT NULL,
	"expires_at" bigint NOT NULL
);
CREATE TABLE "users" (
	"id" text PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"status" text NOT NULL,
	"created_at" bigint NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
CREATE TABLE "sessions" (
	"id" text PRIMARY KEY NOT NULL,
	"secret_hash" text NOT NULL,
	"user_id" text NOT NULL,
	"amr" text NOT NULL,
	"auth_time" bigint NOT NULL,
	"last_seen_at" bigint NOT NULL,
	"ip" text NOT NULL,
	"user_agent" text NOT NULL,
	CONSTRAINT "sessions_secretHash_unique" UNIQUE("secret_hash")
);
CREATE TABLE "app_sessions" (
	"sid" text PRIMARY KEY NOT NULL,
	"session_id" text NOT NULL,
	"client_id" text NOT NULL
);
CREATE TABLE "pending_requests" (
	"id" text PRIMARY KEY NOT NULL,
	"browser_id" text NOT NULL,
	"intent" text NOT NULL,
	"proven_user_id" text,
	"resumed_at" bigint,
	"expires_at" bigint NOT NULL
);
CREATE TABLE "mail_codes" (
	"id" text PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	"browser_id" text NOT NULL,
	"request_id" text,
	"code_mac" text NOT NULL,
	"link_hash" text NOT NULL,
	"guesses" bigint NOT NULL,
	"used_at" bigint,
	"expires_at" bigint NOT NULL,
	CONSTRAINT "mail_codes_linkHash_unique" UNIQUE("link_hash")
);
CREATE TABLE "tokens" (
	"token_hash" text NOT NULL,
	"session_id" text NOT NULL,
	"client_id" text NOT NULL,
	"redirect_uri" text NOT NULL,
	"state" text NOT NULL,
	"spent" boolean NOT NULL,
	"expires_at" bigint NOT NULL,
	CONSTRAINT "tokens_key" PRIMARY KEY("expires_at","token_hash")
);
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "app_sessions" ADD CONSTRAINT "app_sessions_session_id_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE cascade ON UPDATE no action;
CREATE INDEX "rate_limits_expiry" ON "rate_limits" USING btree ("expires_at");
CREATE INDEX "sessions_user" ON "sessions" USING btree ("user_id");
CREATE INDEX "sessions_age" ON "sessions" USING btree ("auth_time");
CREATE UNIQUE INDEX "app_sessions_session" ON "app_sessions" USING btree ("session_id","client_id");
CREATE INDEX "app_sessions_client" ON "app_sessions" USING btree ("client_id");
CREATE INDEX "pending_requests_expiry" ON "pending_requests" USING btree ("expires_at");
CREATE INDEX "mail_codes_email" ON "mail_codes" USING btree ("email");
CREATE INDEX "mail_codes_expiry" ON "mail_codes" USING btree ("expires_at");
CREATE UNIQUE INDEX "tokens_unspent" ON "tokens" USING btree ("token_hash") WHERE not spent;
CREATE TABLE "user_words" (
	"email" text NOT NULL,
	"word" text COLLATE "C" NOT NULL,
	CONSTRAINT "user_words_key" PRIMARY KEY("email","word")
);
ALTER TABLE "user_words" ADD CONSTRAINT "user_words_email_users_email_fk" FOREIGN KEY ("email") REFERENCES "users"("email") ON DELETE cascade ON UPDATE no action;
CREATE INDEX "user_words_word" ON "user_words" USING btree ("word","email");
