CREATE TABLE "groups" (
	"name" text PRIMARY KEY NOT NULL
);
CREATE TABLE "memberships" (
	"user_id" text NOT NULL,
	"group" text NOT NULL,
	CONSTRAINT "memberships_key" PRIMARY KEY("user_id","group")
);
CREATE TABLE "clients" (
	"id" text PRIMARY KEY NOT NULL,
	"options" text NOT NULL,
	"sealed_secrets" text NOT NULL
);
CREATE TABLE "secret_records" (
	"client_key" text NOT NULL,
	"fingerprint" text NOT NULL,
	"created_at" bigint NOT NULL,
	"last_used_at" bigint,
	"last_caller" text,
	CONSTRAINT "secret_records_key" PRIMARY KEY("client_key","fingerprint")
);
CREATE TABLE "events" (
	"id" text PRIMARY KEY NOT NULL,
	"client_id" text NOT NULL,
	"body" text NOT NULL,
	"frozen" text,
	"created_at" bigint NOT NULL,
	"attempts" bigint NOT NULL,
	"due_at" bigint NOT NULL,
	"last_error" text
);
CREATE TABLE "audit" (
	"id" text PRIMARY KEY NOT NULL,
	"action" text NOT NULL,
	"actor" text NOT NULL,
	"subject" text,
	"email" text,
	"client_id" text,
	"reason" text,
	"detail" text,
	"ip" text,
	"request_id" text
);
DROP INDEX "sessions_age";
ALTER TABLE "users" ADD COLUMN "deleted_at" bigint;
ALTER TABLE "users" ADD COLUMN "status_before_deletion" text;
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_group_groups_name_fk" FOREIGN KEY ("group") REFERENCES "groups"("name") ON DELETE cascade ON UPDATE no action;
CREATE INDEX "memberships_group" ON "memberships" USING btree ("group","user_id");
CREATE INDEX "events_due" ON "events" USING btree ("due_at","client_id");
CREATE INDEX "events_client" ON "events" USING btree ("client_id","attempts","due_at");
CREATE INDEX "events_age" ON "events" USING btree ("created_at","id");
CREATE INDEX "audit_action" ON "audit" USING btree ("action","id");
CREATE INDEX "audit_subject" ON "audit" USING btree ("subject","id");
CREATE INDEX "audit_client" ON "audit" USING btree ("client_id","id");
CREATE INDEX "audit_request" ON "audit" USING btree ("request_id") WHERE reason is not null;
CREATE INDEX "users_status" ON "users" USING btree ("status","email");
CREATE INDEX "users_deletion" ON "users" USING btree ("deleted_at");
CREATE INDEX "sessions_age" ON "sessions" USING btree ("auth_time","id");
