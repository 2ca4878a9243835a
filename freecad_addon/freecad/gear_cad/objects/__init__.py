"""What a document holds. Saved documents name these modules and classes: never rename or move one."""
