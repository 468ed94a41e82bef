"""What the calculators of several chapters share. Nothing here imports a chapter."""
