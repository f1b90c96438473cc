"""Why a result is what it is: the steps that reach it, and witnesses for what it claims."""
