"""Scripts that rebuild every generated file in resources/ and speakers/."""
