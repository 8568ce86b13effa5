"""What every settlement calculation shares: stress increase, oedometer slices, consolidation, and named limits."""
