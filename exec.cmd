@rem The npm scripts begin with exec, so that on Unix signals reach Node and not a shell. Windows has no exec.
@%*
