# The program lists what fits. Where it lists nothing, the shell offers files.
function __sokosmith_offers
    set -l begun (commandline -ct)
    set -l offers (sokosmith-cli --complete (commandline -opc)[2..] "$begun" 2>/dev/null)
    string join \n -- $offers
    set -q offers[1]
end
complete -c sokosmith-cli -n '__sokosmith_offers >/dev/null' -f -a '(__sokosmith_offers)'
