"""Modules that are added to Pyodide's standard library, and never imported by the build."""
