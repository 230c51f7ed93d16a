#!/usr/bin/env bash
# Records what programs write to an 80x24 xterm-256color, as NAME.gz beside this script. A resize is noted in the
# recording as CSI 8;rows;columns t. It needs tmux and the programs themselves.
set -euo pipefail
out=$(dirname "$(readlink -f "$0")")
work=$(mktemp -d /tmp/tmp.XXXXXXXXXX)
home=$work/home
outer() { tmux -S "$work/outer" -u -f /dev/null "$@"; }
trap 'outer kill-server 2>/dev/null; tmux -S "$work/inner" kill-server 2>/dev/null; rm -rf "$work"' EXIT

mkdir -p "$home"/{letters,.config/htop,.config/mc}
for n in $(seq 40); do
    printf '/* %d: café, 日本語 and e\xcc\x81 */\nint step%d(int count) {\n\treturn count * %d + puts("%s");\n}\n' \
        "$n" "$n" "$n" "$(printf 'a line that grows %.0s' $(seq $((n % 7))))"
done >"$home/steps.c"
touch "$home"/letters/{first,second,日本語}.txt
printf '%s\n' 'fields=0 2 18 46 49 1' 'header_layout=two_50_50' 'column_meters_0=CPU Swap' 'column_meter_modes_0=1 1' \
    'column_meters_1=Blank' 'column_meter_modes_1=2' >"$home/.config/htop/htoprc"
printf '%s\n' '[Layout]' 'equal_split=true' 'horizontal_split=false' 'xterm_title=false' 'free_space=false' 'command_prompt=false' >"$home/.config/mc/ini"
printf '%s\n' 'set -g status-right ""' 'set -g default-command "PS1=\"$ \" sh"' >"$work/tmux.conf"

outer new-session -d -s idle "sleep 600"

# record NAME COMMAND STEP...: a step is a key as tmux names it, text, or a size such as 100x30.
record() {
    local name=$1 command=$2 step
    shift 2
    cp -r "$home" "$home-$name"
    local home=$home-$name
    outer new-session -d -s "$name" -x 80 -y 24 -c "$home" \
        "sleep 1; env -i HOME=$home PATH=/usr/bin:/bin LANG=C.UTF-8 TERM=xterm-256color $command; sleep 600"
    outer set -t "$name" status off
    outer resize-window -t "$name" -x 80 -y 24
    outer pipe-pane -t "$name" -O "cat >>$work/$name"
    sleep 3
    for step in "$@"; do
        if [[ $step =~ ^([0-9]+)x([0-9]+)$ ]]; then
            printf '\e[8;%d;%dt' "${BASH_REMATCH[2]}" "${BASH_REMATCH[1]}" >>"$work/$name"
            outer resize-window -t "$name" -x "${BASH_REMATCH[1]}" -y "${BASH_REMATCH[2]}"
            sleep 1
        else
            outer send-keys -t "$name" -- "$step"
        fi
        sleep 0.4
    done
    # mc shows a path. The one put in its place is as long, so nothing moves.
    sed "s|$work|/home/visitor/files|g" "$work/$name" | gzip -9n >"$out/$name.gz"
}

record vim "vim -u NONE -i NONE -nN -c 'syntax on' -c 'set number hlsearch mouse=a' steps.c" C-f C-e C-y 5dd O 'new 日本' \
    Escape /count Enter ':vsplit' Enter C-d ':set termguicolors | colorscheme desert' Enter C-u 100x30 G ':qa!' Enter &
record less 'less steps.c' Space j j k k b /grows Enter n -S Enter Right 60x20 G g q &
record nano 'nano -l steps.c' NPage Down Down C-k C-u 'typed 日本' Enter C-w grows Enter PPage C-g C-x 100x30 C-x n &
# shellcheck disable=SC2016
record htop 'sh -c '\''sleep 30 & htop -d 3 -p $!'\' F5 F2 Down Down F10 h q 100x30 F6 Down Enter q &
record mc 'mc -u . letters' End Up Enter Down Home Enter End F3 NPage q Tab F9 Right Enter Down C-g C-g 100x30 F7 drafts Enter F10 &
record tmux "tmux -S $work/inner -f $work/tmux.conf" 'head -50 steps.c' Enter C-b % 'head -70 steps.c' Enter C-b '"' \
    'less steps.c' Enter j k q C-b t q 100x30 C-b z C-b z exit Enter exit Enter exit Enter &
# shellcheck disable=SC2016
record dialog 'sh -c '\''dialog --checklist Pick 15 40 6 $(seq -f "%g item off" 20) --and-widget --inputbox Name 8 40 \
    --and-widget --textbox steps.c 20 70 2>/dev/null'\' Down Space NPage Down Enter 'Zoë 日本' Enter NPage Down Right Enter &
wait
