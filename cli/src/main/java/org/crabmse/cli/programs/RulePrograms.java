package org.crabmse.cli.programs;

import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Assessment;
import org.crabmse.events.Message;
import org.crabmse.events.runtime.Stage;
import org.crabmse.hcr.RuleStage;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.TextFiles;

/**
 * The built-in rules, and programs for other types. A program starts when it is first needed and is kept running, with
 * one process for each thread that is asking at once. Once closed, this stage leaves their questions unanswered.
 */
public final class RulePrograms implements Stage, AutoCloseable {
    private static final Duration LEAVING = Duration.ofSeconds(1);

    /** Ctrl-C may reach a program just before it reaches us, and that is no fault of the program's. */
    private static final long INTERRUPT_MILLIS = 200;

    private final RuleStage builtIn = new RuleStage();
    private final Map<String, String> commands;
    private final Duration patience;
    private final Map<String, Deque<RunningProgram>> idle = new ConcurrentHashMap<>();
    private final Set<RunningProgram> living = ConcurrentHashMap.newKeySet();
    private final FaultRecord faults = new FaultRecord();
    private final CountDownLatch closed = new CountDownLatch(1);

    /** Takes each type's command, and how long an answer may take. */
    RulePrograms(Map<String, String> commands, Duration patience) {
        this.commands = commands;
        this.patience = patience;
        if (!commands.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::close, "mse-rule-programs"));
        }
    }

    /** The types that programs answer. */
    public Set<String> types() {
        return commands.keySet();
    }

    @Override
    public String name() {
        return "rule program";
    }

    @Override
    public void acceptOrFail(Message message, Consumer<Message> out) {
        if (ours(message)) {
            Stage.super.acceptOrFail(message, out);
        } else {
            builtIn.acceptOrFail(message, out);
        }
    }

    /** Throws {@link RunFailed} if a program does not answer as it should. */
    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (!ours(message)) {
            builtIn.accept(message, out);
            return;
        }
        Assessment question = (Assessment) message;
        try {
            out.accept(builtIn.decision(question, () -> ask(question)));
        } catch (RunFailed | RejectedExecutionException e) {
            if (!closed()) {
                throw e;
            }
        }
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        living.forEach(RunningProgram::dismiss);
        long limit = System.nanoTime() + LEAVING.toNanos();
        living.forEach(program -> program.endBy(limit));
        living.clear();
    }

    boolean closed() {
        return closed.getCount() == 0;
    }

    private boolean ours(Message message) {
        return message instanceof Assessment question
                && commands.containsKey(question.rule().type());
    }

    private Ruling ask(Assessment question) {
        faults.objection(question).ifPresent(why -> {
            throw failure(question, why);
        });
        Deque<RunningProgram> waiting =
                idle.computeIfAbsent(question.rule().type(), type -> new ConcurrentLinkedDeque<>());
        try {
            RunningProgram program = waiting.poll();
            program = program != null ? program : start(question);
            try {
                Ruling ruling =
                        ProgramLines.ruling(program.ask(ProgramLines.question(question), patience), question.year());
                faults.answered(question);
                waiting.push(program);
                return ruling;
            } catch (ProgramFault fault) {
                throw failure(question, retire(program, fault, question));
            }
        } catch (IOException e) {
            throw failure(question, "could not be started (" + TextFiles.reason(e) + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure(question, "was interrupted");
        }
    }

    private synchronized RunningProgram start(Assessment question) throws IOException {
        if (closed()) {
            throw failure(question, "was stopped");
        }
        RunningProgram program = new RunningProgram(
                Objects.requireNonNull(commands.get(question.rule().type())));
        living.add(program);
        return program;
    }

    /** Returns what it did, with its last lines of error. */
    private String retire(RunningProgram program, ProgramFault fault, Assessment question) throws InterruptedException {
        if (fault.kind != ProgramFault.Kind.HUNG) {
            // It may be about to say why, too.
            var unused = closed.await(INTERRUPT_MILLIS, TimeUnit.MILLISECONDS);
        }
        program.end();
        living.remove(program);
        String errors = program.lastErrors();
        String what = fault.getMessage() + (errors.isEmpty() ? "" : ". Its last lines of error: " + errors);
        faults.failed(question, fault.kind, what);
        return what;
    }

    private static RunFailed failure(Assessment question, String what) {
        return new RunFailed("the program for rule '" + question.rule().name() + "' (type "
                + question.rule().type() + ") " + what);
    }
}
