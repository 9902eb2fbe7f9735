# The tests in Chromium need the site, so ./dev web --test runs them.
unit_tests += files('feed_test.cpp') + feed_sources
