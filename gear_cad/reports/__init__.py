"""A check's report for people and for programs: terminal, JSON, JUnit XML and one offline HTML page."""
