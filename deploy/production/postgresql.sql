-- Creates Riserva's role and its empty database, and asks for the role's password.
-- Run it as a superuser: psql -f postgresql.sql. Riserva creates its own tables.
\set ON_ERROR_STOP on
create role riserva login;
\password riserva
create database riserva owner riserva encoding 'UTF8' template template0;
revoke all on database riserva from public;
