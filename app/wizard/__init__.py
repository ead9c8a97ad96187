"""Enrolment: the window that teaches Difon a voice."""
