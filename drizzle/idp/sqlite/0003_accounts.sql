CREATE TABLE `grants` (
	`user_id` text NOT NULL,
	`client_id` text NOT NULL,
	`expires_at` integer NOT NULL,
	PRIMARY KEY(`user_id`, `client_id`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`client_id`) REFERENCES `clients`(`id`) ON UPDATE no action ON DELETE cascade
);
CREATE INDEX `grants_client` ON `grants` (`client_id`);
CREATE TABLE `signing_keys` (
	`kid` text PRIMARY KEY NOT NULL,
	`sealed_key` text NOT NULL,
	`active_at` integer NOT NULL
);
CREATE TABLE `access_tokens` (
	`token_hash` text PRIMARY KEY NOT NULL,
	`sid` text NOT NULL,
	`code_hash` text NOT NULL,
	`scope` text NOT NULL,
	`expires_at` integer NOT NULL,
	FOREIGN KEY (`sid`) REFERENCES `app_sessions`(`sid`) ON UPDATE no action ON DELETE cascade
);
CREATE UNIQUE INDEX `access_tokens_codeHash_unique` ON `access_tokens` (`code_hash`);
CREATE INDEX `access_tokens_sid` ON `access_tokens` (`sid`);
CREATE INDEX `access_tokens_expiry` ON `access_tokens` (`expires_at`);
ALTER TABLE `users` ADD `previous_subs` text;
ALTER TABLE `tokens` ADD `oidc` text;
ALTER TABLE `clients` ADD `owner` text;
CREATE INDEX `clients_owner` ON `clients` (`owner`);
