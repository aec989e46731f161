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
	"sub" text,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"groups" text NOT NULL,
	"role" text NOT NULL,
	"status" text NOT NULL,
	"fields" text NOT NULL,
	"terms_version" text NOT NULL,
	"terms_accepted_at" bigint NOT NULL,
	"password_hash" text,
	CONSTRAINT "users_sub_unique" UNIQUE("sub"),
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
CREATE TABLE "sessions" (
	"secret_hash" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"sid" text,
	"auth_time" bigint NOT NULL,
	"last_seen_at" bigint NOT NULL
);
CREATE TABLE "sso_values" (
	"key" text PRIMARY KEY NOT NULL,
	"value" text NOT NULL,
	"expires_at" bigint NOT NULL
);
CREATE TABLE "pending_signups" (
	"secret_hash" text PRIMARY KEY NOT NULL,
	"sid" text NOT NULL,
	"identity" text NOT NULL,
	"expires_at" bigint NOT NULL
);
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;
CREATE INDEX "rate_limits_expiry" ON "rate_limits" USING btree ("expires_at");
CREATE INDEX "users_status" ON "users" USING btree ("status","email");
CREATE INDEX "sessions_user" ON "sessions" USING btree ("user_id");
CREATE INDEX "sessions_sid" ON "sessions" USING btree ("sid");
CREATE INDEX "sessions_age" ON "sessions" USING btree ("auth_time");
CREATE INDEX "sso_values_expiry" ON "sso_values" USING btree ("expires_at");
CREATE INDEX "pending_signups_sid" ON "pending_signups" USING btree ("sid");
CREATE INDEX "pending_signups_expiry" ON "pending_signups" USING btree ("expires_at");
