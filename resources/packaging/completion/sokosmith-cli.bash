# shellcheck shell=bash
# The program lists what fits. Where it lists nothing, the shell offers files.
_sokosmith_cli() {
    local word words=()
    # Bash makes three words of --option=value.
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $word == = ]] || words+=("$word")
    done
    mapfile -t COMPREPLY < <("${1/#\~/$HOME}" --complete "${words[@]}" "$2" 2>/dev/null)
}
complete -o bashdefault -o default -F _sokosmith_cli sokosmith-cli
