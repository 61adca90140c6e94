#!/usr/bin/env bash
# Runs a Windows program under Wine with a terminal. Without one, PowerShell runs nothing and exits with 0.
SHELL=$BASH exec script --quiet --return --command "$(printf '%q ' wine "$@")" /dev/null
