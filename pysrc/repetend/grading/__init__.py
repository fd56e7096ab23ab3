"""The checker that runs a student's code on a lesson's tasks."""
