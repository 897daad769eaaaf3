# Works out the stack that each agent needs, from `objdump -t -d --no-show-raw-insn` of the linked
# program. Reading the machine code covers the libraries too.
#
#   agents    NAME=FUNCTION for each agent, separated by spaces
#   bytes     the size of a stack
#   probes    the compiler option that makes a frame of variable size touch its memory, unless the
#             program was compiled with it. If such a frame is found, only that option is printed
#   is_fixed  1 if the user has chosen that size; otherwise a stack grows to its agent's need
#
# It reports each need on standard error. Unless the port's own layout will do, it prints the
# compiler options that lay out the stacks and their guards for tactus_cortex_stacks.h.

BEGIN {
    FS = "\t"
    CONDITION = "(eq|ne|cs|cc|hs|lo|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)?"
    SMALLEST_GUARD = 32
    # The compiler touches memory this often while it makes room for an array of variable length.
    PROBE_INTERVAL = 4096
    # What the processor and PendSV put on the stack of an agent that is preempted.
    INTEGER_CONTEXT = 76
    FLOATING_CONTEXT = 212
    context = INTEGER_CONTEXT
}

function hexadecimal(text,    i, value) {
    for (i = 1; i <= length(text); i++) value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
    return value
}

function immediate(operands) {
    sub(/.*#-?/, "", operands)
    return operands + 0
}

# The size of a list such as {r4, r5, lr} or {d8-d11}.
function list_bytes(operands,    items, ends, i, total) {
    sub(/.*[{]/, "", operands)
    for (i = split(operands, items, ", "); i > 0; i--) {
        if (split(items[i], ends, "-") < 2) ends[2] = ends[1]
        total += (substr(ends[2], 2) - substr(ends[1], 2) + 1) * (items[i] ~ /^d/ ? 8 : 4)
    }
    return total
}

function grow(amount) {
    frame[count] += amount
    if (amount == PROBE_INTERVAL) probed[count] += amount
    grown_at = address
    if (frame[count] > largest_frame) largest_frame = frame[count]
}

function varies() {
    doubt[count] = name[count] " has a frame of variable size"
    any_varies = is_varying[count] = 1
}

function link(from, target) {
    edge[from, ++edges[from]] = target
}

# ---- Reading ---------------------------------------------------------------------------------

/^[0-9a-f]+ .* F / {
    symbol = $2
    sub(/.* /, "", symbol)
    sub(/[.]lto_priv.*/, "", symbol)
    location[symbol] = hexadecimal(substr($1, 1, 8))
}

/^[0-9a-f]+ <.*>:$/ {
    address = hexadecimal(substr($0, 1, 8))
    if (falls_through) link(count, address)
    start[++count] = address
    last[count] = address
    name[count] = substr($0, 11, length($0) - 12)
    falls_through = loops_over_growth = restores_sp = 0
    grown_at = -1
}

/^ *[0-9a-f]+:\t/ && $2 ~ /^[a-z][a-z0-9.]*$/ && $2 !~ /^nop/ {
    gsub(/[ :]/, "", $1)
    last[count] = address = hexadecimal($1)
    operation = $2
    sub(/[.][nw]$/, "", operation)
    is_call = operation ~ "^blx?" CONDITION "$"
    falls_through = !(operation ~ /^(b|bl|bx|blx|udf|tb[bh])$/ || operation ~ /^(pop|ldmia|ldr|mov)$/ && $3 ~ /^pc,|pc[}]/)

    if (operation ~ /^v?push/ || operation ~ /^v?stm(db|fd)/ && $3 ~ /^sp!/) {
        grow(list_bytes($3))
    } else if ($3 ~ /\[sp, #-[0-9]+\]!/ || operation ~ /^sub/ && $3 ~ /^sp, (sp, )?#/) {
        grow(immediate($3))
    } else if (operation ~ /^mov/ && $3 ~ /^sp, (r7|fp)$/) {
        restores_sp = 1
    } else if ($3 ~ /^sp,/ && operation !~ /^(cmp|str|v?ldm|v?stm)/ && !(operation ~ /^add/ && $3 ~ /#[0-9]/)) {
        if (name[count] != "PendSV_Handler" && operation !~ /^msr/) varies()
    } else if ((is_call || operation ~ "^(b" CONDITION "|cbn?z)$") && match($3, /[0-9a-f]+ </)) {
        target = hexadecimal(substr($3, RSTART, RLENGTH - 2))
        if (target >= start[count] && target <= grown_at && !is_call) loops_over_growth = 1
        if (is_call && target == start[count]) doubt[count] = name[count] " is recursive"
        link(count, target)
    } else if (is_call || operation ~ /^bx/ && $3 != "lr" || $3 ~ /^pc,/ && $3 !~ /\[sp\]|lsl #2\]|, lr$/) {
        calls_pointer[count] = 1
    }
    # An alloca in a loop has a constant size, and yet no bound.
    if (restores_sp && loops_over_growth) varies()
    if (name[count] == "PendSV_Handler" && operation ~ /^v/) context = FLOATING_CONTEXT
}

# ---- The call graph --------------------------------------------------------------------------

# The function that holds an address, or 0.
function holder(address,    i) {
    if (!(address in holders)) {
        for (i = count; i > 0 && !(start[i] <= address && address <= last[i]); i--) continue
        holders[address] = i
    }
    return holders[address]
}

function named(symbol) {
    return symbol in location ? holder(location[symbol]) : 0
}

function inherit(caller, callee) {
    if (depth[callee] > below[caller]) below[caller] = depth[callee]
    if (doubt[caller] == "") doubt[caller] = doubt[callee]
}

# Sets depth and doubt for a function and all that it calls. Some awks cannot recurse deeply.
function measure(root,    path, top, caller, callee) {
    for (path[top = 1] = root; top > 0;) {
        caller = path[top]
        on_path[caller] = 1
        if (visited[caller] < edges[caller]) {
            callee = holder(edge[caller, ++visited[caller]])
            if (callee == 0) doubt[caller] = name[caller] " calls code that is not in the program"
            else if (callee in depth) inherit(caller, callee)
            else if (!on_path[callee]) path[++top] = callee
            else if (callee != caller) doubt[caller] = name[callee] " is recursive"
        } else {
            if (calls_pointer[caller]) doubt[caller] = name[caller] " calls through a pointer"
            depth[caller] = frame[caller] - (is_varying[caller] ? probed[caller] : 0) + below[caller]
            on_path[caller] = 0
            if (--top > 0) inherit(path[top], caller)
        }
    }
}

# ---- The layout ------------------------------------------------------------------------------

function rounded(value, unit) {
    return int((value + unit - 1) / unit) * unit
}

function wide_guard(    size) {
    for (size = SMALLEST_GUARD; size < largest_frame + context || any_varies && size < PROBE_INTERVAL + context;) size *= 2
    return size
}

function report(text) {
    print text | "cat 1>&2"
}

END {
    runner = named("tactus_run_agent")
    if (!runner) {
        report("error: the program has no symbols, or objdump is missing, so its stacks cannot be measured [run.stack]")
        exit 1
    }
    if (any_varies && probes != "") {
        print probes
        exit
    }
    # The one call through a pointer in these two is that of the agent's own function.
    executor = named("tactus_execute")
    calls_pointer[runner] = calls_pointer[executor] = 0
    measure(runner)
    alignment = SMALLEST_GUARD
    agent_count = split(agents, agent_list, " ")
    for (a = 1; a <= agent_count; a++) {
        split(agent_list[a], agent, "=")
        own = named(agent[2])
        if (own) measure(own)
        why = own ? doubt[own] : "its function has no symbol"
        if (why == "") why = doubt[runner]
        need = frame[runner] + frame[executor] + depth[own]
        need = context + (need > depth[runner] ? need : depth[runner])
        size = rounded(is_fixed || need < bytes ? bytes : need, SMALLEST_GUARD)
        guard = why == "" && need <= size ? SMALLEST_GUARD : wide_guard()
        text = "agent " agent[1] " needs " (why == "" ? "at most " : "at least ") need " bytes of stack, and has " size
        if (why != "") text = text "; no bound is known, because " why ", so a guard of " guard " bytes watches it"
        report(need > size ? "warning: " text "; raise STACK_BYTES [run.stack]" : text)

        area = rounded(area, guard)
        layout = layout sprintf("{%d,%d,%d},", area, area + guard, area + guard + size)
        area += guard + size
        if (guard > alignment) alignment = guard
        if (guard != SMALLEST_GUARD || size != rounded(bytes, SMALLEST_GUARD)) is_special = 1
    }
    if (is_special) printf "-DTACTUS_STACK_LAYOUT=%s -DTACTUS_STACK_AREA=%d -DTACTUS_STACK_ALIGNMENT=%d\n", layout, area, alignment
}
