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
	`email` text NOT NULL,
	`name` text NOT NULL,
	`status` text NOT NULL,
	`created_at` integer NOT NULL
);
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`secret_hash` text NOT NULL,
	`user_id` text NOT NULL,
	`amr` text NOT NULL,
	`auth_time` integer NOT NULL,
	`last_seen_at` integer NOT NULL,
	`ip` text NOT NULL,
	`user_agent` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
CREATE UNIQUE INDEX `sessions_secretHash_unique` ON `sessions` (`secret_hash`);
CREATE INDEX `sessions_user` ON `sessions` (`user_id`);
CREATE INDEX `sessions_age` ON `sessions` (`auth_time`);
CREATE TABLE `app_sessions` (
	`sid` text PRIMARY KEY NOT NULL,
	`session_id` text NOT NULL,
	`client_id` text NOT NULL,
	FOREIGN KEY (`session_id`) REFERENCES `sessions`(`id`) ON UPDATE no action ON DELETE cascade
);
CREATE UNIQUE INDEX `app_sessions_session` ON `app_sessions` (`session_id`,`client_id`);
CREATE INDEX `app_sessions_client` ON `app_sessions` (`client_id`);
CREATE TABLE `pending_requests` (
	`id` text PRIMARY KEY NOT NULL,
	`browser_id` text NOT NULL,
	`intent` text NOT NULL,
	`proven_user_id` text,
	`resumed_at` integer,
	`expires_at` integer NOT NULL
);
CREATE INDEX `pending_requests_expiry` ON `pending_requests` (`expires_at`);
CREATE TABLE `mail_codes` (
	`id` text PRIMARY KEY NOT NULL,
	`email` text NOT NULL,
	`browser_id` text NOT NULL,
	`request_id` text,
	`code_mac` text NOT NULL,
	`link_hash` text NOT NULL,
	`guesses` integer NOT NULL,
	`used_at` integer,
	`expires_at` integer NOT NULL
);
CREATE UNIQUE INDEX `mail_codes_linkHash_unique` ON `mail_codes` (`link_hash`);
CREATE INDEX `mail_codes_email` ON `mail_codes` (`email`);
CREATE INDEX `mail_codes_expiry` ON `mail_codes` (`expires_at`);
CREATE TABLE `tokens` (
	`token_hash` text NOT NULL,
	`session_id` text NOT NULL,
	`client_id` text NOT NULL,
	`redirect_uri` text NOT NULL,
	`state` text NOT NULL,
	`spent` integer NOT NULL,
	`expires_at` integer NOT NULL,
	PRIMARY KEY(`expires_at`, `token_hash`)
);
CREATE UNIQUE INDEX `tokens_unspent` ON `tokens` (`token_hash`) WHERE not spent;
CREATE TABLE `user_words` (
	`email` text NOT NULL,
	`word` text NOT NULL,
	PRIMARY KEY(`email`, `word`),
	FOREIGN KEY (`email`) REFERENCES `users`(`email`) ON UPDATE no action ON DELETE cascade
);
CREATE INDEX `user_words_word` ON `user_words` (`word`,`email`);
