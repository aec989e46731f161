CREATE TABLE `tickets` (
	`token_hash` text PRIMARY KEY NOT NULL,
	`browser_id` text NOT NULL,
	`data` text NOT NULL,
	`expires_at` integer NOT NULL
);
CREATE INDEX `tickets_expiry` ON `tickets` (`expires_at`);
CREATE TABLE `passkeys` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`public_key` text NOT NULL,
	`counter` integer NOT NULL,
	`name` text NOT NULL,
	`created_at` integer NOT NULL,
	`last_used_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
CREATE INDEX `passkeys_user` ON `passkeys` (`user_id`);
CREATE TABLE `logins` (
	`provider` text NOT NULL,
	`subject` text NOT NULL,
	`user_id` text NOT NULL,
	`label` text NOT NULL,
	`profile` text NOT NULL,
	PRIMARY KEY(`provider`, `subject`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
CREATE INDEX `logins_user` ON `logins` (`user_id`);
CREATE TABLE `device_grants` (
	`code_hash` text PRIMARY KEY NOT NULL,
	`user_code_mac` text NOT NULL,
	`client_id` text NOT NULL,
	`scope` text,
	`device` text NOT NULL,
	`status` text NOT NULL,
	`session_id` text,
	`interval_ms` integer NOT NULL,
	`polled_at` integer NOT NULL,
	`expires_at` integer NOT NULL
);
CREATE UNIQUE INDEX `device_grants_userCodeMac_unique` ON `device_grants` (`user_code_mac`);
CREATE INDEX `device_grants_expiry` ON `device_grants` (`expires_at`);
CREATE TABLE `mail_replies` (
	`mail_id` text PRIMARY KEY NOT NULL,
	`token_hash` text NOT NULL,
	`answered` integer NOT NULL,
	`expires_at` integer NOT NULL
);
CREATE UNIQUE INDEX `mail_replies_tokenHash_unique` ON `mail_replies` (`token_hash`);
CREATE INDEX `mail_replies_expiry` ON `mail_replies` (`expires_at`);
ALTER TABLE `users` ADD `profile` text;
