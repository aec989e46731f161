CREATE TABLE `data_keys` (
	`fingerprint` text PRIMARY KEY NOT NULL,
	`sealed_key` text NOT NULL
);
CREATE TABLE `rate_limits` (
	`key_hash` text PRIMARY KEY NOT NULL,
	`count` integer NOT NULL,
	`expires_at` integer NOT NULL
);
CREATE INDEX `rate_limits_expiry` ON `rate_limits` (`expires_at`);
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`sub` text,
	`email` text NOT NULL,
	`name` text NOT NULL,
	`groups` text NOT NULL,
	`role` text NOT NULL,
	`status` text NOT NULL,
	`fields` text NOT NULL,
	`terms_version` text NOT NULL,
	`terms_accepted_at` integer NOT NULL,
	`password_hash` text
);
CREATE UNIQUE INDEX `users_sub_unique` ON `users` (`sub`);
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);
CREATE INDEX `users_status` ON `users` (`status`,`email`);
CREATE TABLE `sessions` (
	`secret_hash` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`sid` text,
	`auth_time` integer NOT NULL,
	`last_seen_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
CREATE INDEX `sessions_user` ON `sessions` (`user_id`);
CREATE INDEX `sessions_sid` ON `sessions` (`sid`);
CREATE INDEX `sessions_age` ON `sessions` (`auth_time`);
CREATE TABLE `sso_values` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL,
	`expires_at` integer NOT NULL
);
CREATE INDEX `sso_values_expiry` ON `sso_values` (`expires_at`);
CREATE TABLE `pending_signups` (
	`secret_hash` text PRIMARY KEY NOT NULL,
	`sid` text NOT NULL,
	`identity` text NOT NULL,
	`expires_at` integer NOT NULL
);
CREATE INDEX `pending_signups_sid` ON `pending_signups` (`sid`);
CREATE INDEX `pending_signups_expiry` ON `pending_signups` (`expires_at`);
