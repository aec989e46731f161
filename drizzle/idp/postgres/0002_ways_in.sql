CREATE TABLE "tickets" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"browser_id" text NOT NULL,
	"data" text NOT NULL,
	"expires_at" bigint NOT NULL
);
CREATE TABLE "passkeys" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"public_key" text NOT NULL,
	"counter" bigint NOT NULL,
	"name" text NOT NULL,
	"created_at" bigint NOT NULL,
	"last_used_at" bigint NOT NULL
);
CREATE TABLE "logins" (
	"provider" text NOT NULL,
	"subject" text NOT NULL,
	"user_id" text NOT NULL,
	"label" text NOT NULL,
	"profile" text NOT NULL,
	CONSTRAINT "logins_key" PRIMARY KEY("provider","subject")
);
CREATE TABLE "device_grants" (
	"code_hash" text PRIMARY KEY NOT NULL,
	"user_code_mac" text NOT NULL,
	"client_id" text NOT NULL,
	"scope" text,
	"device" text NOT NULL,
	"status" text NOT NULL,
	"session_id" text,
	"interval_ms" bigint NOT NULL,
	"polled_at" bigint NOT NULL,
	"expires_at" bigint NOT NULL,
	CONSTRAINT "device_grants_userCodeMac_unique" UNIQUE("user_code_mac")
);
CREATE TABLE "mail_replies" (
	"mail_id" text PRIMARY KEY NOT NULL,
	"token_hash" text NOT NULL,
	"answered" boolean NOT NULL,
	"expires_at" bigint NOT NULL,
	CONSTRAINT "mail_replies_tokenHash_unique" UNIQUE("token_hash")
);
ALTER TABLE "users" ADD COLUMN "profile" text;
ALTER TABLE "passkeys" ADD CONSTRAINT "passkeys_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "logins" ADD CONSTRAINT "logins_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;
CREATE INDEX "tickets_expiry" ON "tickets" USING btree ("expires_at");
CREATE INDEX "passkeys_user" ON "passkeys" USING btree ("user_id");
CREATE INDEX "logins_user" ON "logins" USING btree ("user_id");
CREATE INDEX "device_grants_expiry" ON "device_grants" USING btree ("expires_at");
CREATE INDEX "mail_replies_expiry" ON "mail_replies" USING btree ("expires_at");
