"""From a log of calls to a plan, and how well that plan predicts the calls that came later."""
