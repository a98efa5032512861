"""The German specification: its language, its topics, and what runs it.

pytest imports this package in every project where it is installed, so it imports nothing itself.
"""
