"""The specification that ships with the package: German feature files, one folder a topic."""
