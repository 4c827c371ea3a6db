# shellcheck shell=bash
# The Test Anything Protocol for shell tests. Sourcing this moves to a fresh folder, which is
# removed at the end. `make check` sets SPHERELAB and SOURCE_DIR.
set -u
: "${SPHERELAB:?}" "${SOURCE_DIR:?}"

# A script's background jobs ignore SIGINT, so tests of Ctrl-C would never end. No shell can undo
# that, but GNU env can.
if [[ $(trap -p INT) ]] && env --default-signal=INT true 2>/dev/null; then
    exec env --default-signal=INT bash "$0" "$@"
fi

tap_count=0
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
export LC_ALL=C.UTF-8 XDG_STATE_HOME=$scratch/state
unset NO_COLOR COLORFGBG

# BSD's wc pads its counts, and its -L, if it has one, may count bytes.
if [[ $(echo é | wc -L 2>/dev/null) != 1 ]]; then
    wc() {
        local line widest=0
        if [[ $1 != -L ]]; then
            command wc "$@" | sed 's/^ *//'
            return
        fi
        while IFS= read -r line; do widest=$((${#line} > widest ? ${#line} : widest)); done
        echo $widest
    }
fi

spherelab() { "$SPHERELAB" "$@"; }

# check NAME COMMAND...: passes if the command succeeds.
check() {
    local name=$1
    shift
    tap_count=$((tap_count + 1))
    if "$@" >"$scratch/.log" 2>&1; then
        echo "ok $tap_count - $name"
    else
        echo "not ok $tap_count - $name"
        sed 's/^/# /' "$scratch/.log"
    fi
}

skip() {
    tap_count=$((tap_count + 1))
    echo "ok $tap_count - $1 # SKIP $2"
}

# exits_with STATUS PATTERN ARG...: spherelab ends so, with one line that matches on standard error.
exits_with() {
    local expected=$1 pattern=$2 status=0
    shift 2
    spherelab "$@" >/dev/null 2>"$scratch/.message" </dev/null || status=$?
    cat "$scratch/.message"
    [[ $status == "$expected" && $(wc -l <"$scratch/.message") == 1 ]] &&
        grep -Eq -- "$pattern" "$scratch/.message"
}

finish() { echo "1..$tap_count"; }
