#!/bin/bash
# Usage, as root: check_hosts.sh BIN_FOLDER EDGE_LIST [DELAY_MS...]
#
# Runs core-periphery-mpi over TCP on 2 and 4 hosts, with each one-way delay
# (default 0 1 5), and prints what the runs took. They must answer as the command
# does. Then one host fails in several ways, and each run must end soon, with a
# message and no result. The list needs a million edges or so, for a host to be
# stopped in the middle. Needs Open MPI, iproute2, ping, vde-switch and
# vde-wirefilter.
#
# The hosts are network namespaces on a bridge. The script itself runs in new
# namespaces, so nothing reaches the machine's own network, and all its hosts and
# processes vanish when it ends, however that happens.
set -euo pipefail
if [ $# -lt 2 ]; then
    sed -n '2s/^# //p' "$0" >&2
    exit 2
fi
if [ $$ != 1 ]; then
    exec unshare --net --mount --uts --pid --fork --mount-proc --kill-child bash "$0" "$@"
fi
bin=$(realpath "$1")
edges=$(realpath "$2")
shift 2
read -ra delays <<<"${*:-0 1 5}"
subnet=10.77.0
passed=0
failed=0

mount -t tmpfs tmpfs /run
export TMPDIR=/run
cd /run
mkdir disk
touch wires.log

# Open MPI calls this in the place of ssh. Each host has its own /run/disk.
cat >enter <<'END'
#!/bin/sh
host=$1
shift
exec ip netns exec "$host" unshare --uts sh -c \
    "hostname $host && mount --bind /run/$host /run/disk && $*"
END
chmod +x enter

make_hosts() {
    hostname launcher
    echo 'hosts: files' >nsswitch.conf
    printf '127.0.0.1 localhost\n%s.254 launcher\n' $subnet >hosts
    ip link set lo up
    # A bridge would otherwise change its address with its ports.
    ip link add hub up address 02:00:00:00:00:01 type bridge
    ip address add $subnet.254/24 dev hub
    for i in 1 2 3 4; do
        echo "$subnet.$i host$i" >>hosts
        mkdir host$i
        ln -s "$edges" host$i/edges.txt
        ip netns add host$i
        ip link add cable$i up master hub type veth peer name eth0 netns host$i
        ip -n host$i address add $subnet.$i/24 dev eth0
        ip -n host$i link set eth0 up
        ip -n host$i link set lo up
    done
    mount --bind hosts /etc/hosts
    mount --bind nsswitch.conf /etc/nsswitch.conf
}

# Not every kernel has netem, so each cable is led through a wirefilter. A packet
# passes two of them on its way between hosts.
set_delay() {
    local half name
    half=$(awk "BEGIN { print $1 / 2 }")
    for i in 1 2 3 4; do
        name=$i-$1
        if [ "$1" = 0 ]; then
            ip link set cable$i master hub
            continue
        elif [ ! -e "switch$name" ]; then
            ip link add "bridge$name" up type bridge
            ip tuntap add "near$name" mode tap
            ip tuntap add "far$name" mode tap
            ip link set "near$name" txqueuelen 10000 up master "bridge$name"
            ip link set "far$name" txqueuelen 10000 up master hub
            vde_switch --daemon --hub --tap "near$name" --sock "/run/switch$name"
            setsid -f sh -c "sleep infinity | wirefilter -v /run/switch$name:tap://far$name -d $half"
        fi </dev/null >>wires.log 2>&1
        ip link set cable$i master "bridge$name"
    done
    for i in 1 2 3 4; do
        ip netns exec host$i ping -qc 1 -w 10 launcher >/dev/null ||
            { echo "host$i cannot be reached with a delay of $1 ms" && cat wires.log && exit 1; }
    done
}

round_trip_ms() {
    ip netns exec host1 ping -qc 20 -i 0.02 -w 10 host2 | awk -F/ '/^rtt/ { print $5 }'
}

# on_hosts COUNT OPTION... leaves the files `output` and `messages`.
on_hosts() {
    local count=$1
    shift
    timeout -k 5 "${limit:-300}" mpirun --allow-run-as-root -np "$count" \
        --host "$(seq -s, -f host%g "$count")" --bind-to none --wdir /run/disk \
        --mca plm rsh --mca plm_rsh_agent /run/enter --mca plm_rsh_no_tree_spawn 1 \
        --mca pml ob1 --mca btl self,tcp --mca mpi_yield_when_idle 1 \
        --mca btl_tcp_if_include $subnet.0/24 --mca oob_tcp_if_include $subnet.0/24 \
        --mca oob_tcp_keepalive_time 5 --mca oob_tcp_keepalive_intvl 1 \
        "$bin/core-periphery-mpi" edges.txt "$@" </dev/null >output 2>messages
}

check() {
    if "${@:2}"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $1"
        cat messages
    fi
}

# answers COUNT METHOD
answers() {
    [ -e "$2.json" ] ||
        (cd host1 && "$bin/core-periphery" edges.txt --ties label --json --method "$2") >"$2.json" 2>/dev/null
    on_hosts "$1" --json --stats --method "$2" &&
        sed 's/core-periphery --/--/g' output | cmp -s - "$2.json"
}

# ends_saying PATTERN COMMAND...
ends_saying() {
    local status=0 limit=60 start=$SECONDS
    "${@:2}" || status=$?
    echo "  status $status after $((SECONDS - start)) s: $(grep -Em 1 "$1" messages)"
    [ $status != 0 ] && [ $((SECONDS - start)) -lt $limit ] && [ ! -s output ] &&
        grep -Eq "$1" messages && others_have_ended
}

others_have_ended() {
    for _ in $(seq 50); do
        [ -n "$(ip netns pids host1 && ip netns pids host2 && ip netns pids host3)" ] || return 0
        sleep 0.1
    done
    return 1
}

bytes_from_host4() {
    awk '$1 == "cable4:" { print $2 }' /proc/net/dev
}

# befalling FAULT OPTION... calls FAULT once host4 is busy sending its edges.
befalling() {
    local status=0 run enough
    enough=$(($(bytes_from_host4) + 500000))
    on_hosts 4 "${@:2}" &
    run=$!
    while kill -0 $run 2>/dev/null && [ "$(bytes_from_host4)" -lt $enough ]; do
        sleep 0.01
    done
    $1
    wait $run || status=$?
    signal_host4 KILL
    ip link set cable4 up
    return $status
}

signal_host4() {
    ip netns pids host4 | xargs -r kill "-$1"
}

crash() {
    signal_host4 KILL
}

# As after a power cut, no connection is closed.
vanish() {
    ip link set cable4 down
    signal_host4 STOP
}

# As when a read never returns: the host answers, but its process does not.
stall() {
    for pid in $(ip netns pids host4); do
        [ "$(readlink "/proc/$pid/exe")" != "$bin/core-periphery-mpi" ] || kill -STOP "$pid"
    done
}

make_hosts
for delay in "${delays[@]}"; do
    set_delay "$delay"
    echo "delay $delay ms, round trip $(round_trip_ms) ms"
    for count in 2 4; do
        check "mcc-d on $count hosts" answers $count mcc-d
        echo "  $count hosts: $(sed -n 's/^note: \(.* s to read\)/\1/p' messages)"
        [ "$delay" = 0 ] || continue
        check "mcc-e on $count hosts" answers $count mcc-e
        check "rich-core on $count hosts" answers $count rich-core
    done
done

set_delay 5
echo "a host crashes, vanishes, or stalls"
check "a crash" ends_saying 'lost communication|does not answer' befalling crash
check "a vanished host" ends_saying 'lost communication' befalling vanish
check "a stalled process" ends_saying '^error: process . does not answer' befalling stall --timeout 5

set_delay 0
echo "a host's copy of the file is missing, short, or damaged in its own slice"
size=$(stat -c %s "$edges")
rm host4/edges.txt
check "a missing file" ends_saying '^error: edges.txt: every process must find' on_hosts 4
head -c $((size - 100)) "$edges" >host4/edges.txt
check "a short file" ends_saying '^error: edges.txt: .* different sizes' on_hosts 4
head -c 100 /dev/zero >>host4/edges.txt
check "a damaged file" ends_saying '^error: edges.txt:[0-9]+: ' on_hosts 4

echo "$passed passed, $failed failed"
[ $failed = 0 ]
