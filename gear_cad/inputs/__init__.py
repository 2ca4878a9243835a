"""Text, YAML and numbers as people type and save them. Every reader of users' text starts here."""
