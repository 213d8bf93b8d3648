#compdef sokosmith-cli
# The program lists what fits. Where it lists nothing, the shell offers files.
local -a offers
offers=(${(f)"$(sokosmith-cli --complete "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
if (( $#offers )); then
    compadd -a offers
else
    _files
fi
