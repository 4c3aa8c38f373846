# Usage: press-tab.zsh SHELL SCRIPT ARGUMENTS...
# Types each of ARGUMENTS after "knapcount" in a terminal, presses Tab, and prints the words that the command gets.
set -e
zmodload zsh/zpty
export HOME=$PWD ZDOTDIR=$PWD INPUTRC=/dev/null TERM=dumb SCRIPT=$2
zpty shell $1
shift 2

enter() {
    zpty -w shell $1
    zpty -r shell screen '*READY*'
}

enter 'PS1=READ""Y'
# Where zsh's own folders are writable by others, compinit would stop to ask.
enter '[ -z "$ZSH_VERSION" ] || { autoload -U compaudit compinit; compaudit || compinit -u; }'
enter 'knapcount() { printf "[%s]" "$@" >typed; }; . "$SCRIPT"'
for line; do
    enter "knapcount $line"$'\t'
    print -r -- "$(<typed)"
done
zpty -d shell
