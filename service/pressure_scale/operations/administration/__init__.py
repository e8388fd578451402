"""Tokens and sessions, the audit trail, webhooks, backups and verification."""
