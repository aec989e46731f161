CREATE TABLE `groups` (
	`name` text PRIMARY KEY NOT NULL
);
CREATE TABLE `memberships` (
	`user_id` text NOT NULL,
	`group` text NOT NULL,
	PRIMARY KEY(`user_id`, `group`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`group`) REFERENCES `groups`(`name`) ON UPDATE no action ON DELETE cascade
);
CREATE INDEX `memberships_group` ON `memberships` (`group`,`user_id`);
CREATE TABLE `clients` (
	`id` text PRIMARY KEY NOT NULL,
	`options` text NOT NULL,
	`sealed_secrets` text NOT NULL
);
CREATE TABLE `secret_records` (
	`client_key` text NOT NULL,
	`fingerprint` text NOT NULL,
	`created_at` integer NOT NULL,
	`last_used_at` integer,
	`last_caller` text,
	PRIMARY KEY(`client_key`, `fingerprint`)
);
CREATE TABLE `events` (
	`id` text PRIMARY KEY NOT NULL,
	`client_id` text NOT NULL,
	`body` text NOT NULL,
	`frozen` text,
	`created_at` integer NOT NULL,
	`attempts` integer NOT NULL,
	`due_at` integer NOT NULL,
	`last_error` text
);
CREATE INDEX `events_due` ON `events` (`due_at`,`client_id`);
CREATE INDEX `events_client` ON `events` (`client_id`,`attempts`,`due_at`);
CREATE INDEX `events_age` ON `events` (`created_at`,`id`);
CREATE TABLE `audit` (
	`id` text PRIMARY KEY NOT NULL,
	`action` text NOT NULL,
	`actor` text NOT NULL,
	`subject` text,
	`email` text,
	`client_id` text,
	`reason` text,
	`detail` text,
	`ip` text,
	`request_id` text
) WITHOUT ROWID; -- Ids come in order, so a second tree would only cost each sign-in a page.
CREATE INDEX `audit_action` ON `audit` (`action`,`id`);
CREATE INDEX `audit_subject` ON `audit` (`subject`,`id`);
CREATE INDEX `audit_client` ON `audit` (`client_id`,`id`);
CREATE INDEX `audit_request` ON `audit` (`request_id`) WHERE reason is not null;
DROP INDEX `sessions_age`;
CREATE INDEX `sessions_age` ON `sessions` (`auth_time`,`id`);
ALTER TABLE `users` ADD `deleted_at` integer;
ALTER TABLE `users` ADD `status_before_deletion` text;
CREATE INDEX `users_status` ON `users` (`status`,`email`);
CREATE INDEX `users_deletion` ON `users` (`deleted_at`);
