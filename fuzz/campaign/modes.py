"""What each mode of scripts/fuzz does. Each returns whether nothing failed, or raises if it cannot tell."""
from __future__ import annotations

from argparse import Namespace
from pathlib import Path

import findings
from campaign import Campaign, Plan
from console import encoded, say, show
from endings import Refusal, Stop, Stopped, cause_of
from findings import Verdict
from programs import Programs, build
from report import report
from store import OwnStore, Store
from tally import read_tally
from targets import SEEDS, Target, all_targets
from turn import run_fuzzer, workplace


def programs_of(arguments: Namespace, stop: Stop) -> Programs:
    return Programs(arguments.programs or build(stop))


def judge(store: Store) -> bool:
    if store.findings():
        return False
    if not any(store.tally(target.name).counts["total executions"] for target in all_targets()):
        raise Refusal(f"the campaign in {store.path} has run no input, so nothing has passed")
    return True


def save_report(store: OwnStore, text: str) -> None:
    store.write(store.path / "report.txt", encoded(text))
    store.clear_scratch()


def publish(store: OwnStore, error: Exception | None = None, shown: bool = True) -> None:
    """Saves and prints the report, each even if the other fails. Then raises the first error, if any."""
    text = report(store)
    errors = [error] if error else []
    try:
        save_report(store, text + "".join(f"The last run did not pass: {cause_of(e)}\n" for e in errors))
    except OSError as failure:
        errors.append(failure)
    try:
        if shown:
            show(text)
    except OSError as failure:
        errors.append(failure)
    if errors:
        raise errors[0]


def run_campaign(plan: Plan, arguments: Namespace, stop: Stop) -> bool:
    store = OwnStore(arguments.out)
    campaign = None
    try:
        programs = programs_of(arguments, stop)
        programs.try_finding(stop)
        campaign = Campaign(plan, store, programs, stop)
        findings.retire_fixed(store, programs, stop)
        for target in plan.targets:
            store.tidy_corpus(target.name)
            if not arguments.no_corpus:
                store.add_inputs(store.corpus(target.name), SEEDS / target.name)
        campaign.run()
        say(f"The campaign is in {store.path}")
        if not campaign.ran_an_input():
            stop.check("before the first input")
            if not store.findings():
                raise Refusal("the fuzzers ran no input, so nothing has passed")
    except Stopped as stopped:
        publish(store, None if store.findings() else stopped)
    except Exception as error:
        publish(store, error, shown=campaign is not None and campaign.ran_an_input())
    else:
        publish(store)
    return not store.findings()


def run_briefly(target: Target, programs: Programs, seed: int, stop: Stop) -> bool:
    programs.try_fuzzer("fuzz", target.name, stop)
    with workplace() as work:
        command = programs.fuzzer(target, f"-seed={seed}", f"-runs={target.brief_runs}",
                                  f"-exact_artifact_path={work / 'failing'}")
        ending = run_fuzzer(command, stop, tally=work / "tally")
        if ending.reported or (work / "failing").exists():
            show(f"{target.name}: FAILED\n{ending.log}\n")
            return False
        executions = read_tally(work / "tally").counts["total executions"]
    stop.check(f"before {target.name} had a verdict")
    if ending.status != 0 or executions < target.brief_runs:
        raise ending.refusal(f"ended after {executions} of {target.brief_runs} runs")
    show(f"{target.name}: {target.brief_runs} runs passed\n")
    return True


def repeat(finding: Path, arguments: Namespace, stop: Stop) -> bool:
    findings.target_of(finding)  # a wrong folder is refused before the build
    verdict, check = findings.repeat(programs_of(arguments, stop), finding, stop)
    if verdict == Verdict.CUT_SHORT:
        stop.check("before there was a verdict")
        raise check.refusal("gave no verdict")
    show(check.log)
    return verdict == Verdict.HOLDS


def merge(folders: list[Path], out: Path, stop: Stop) -> bool:
    others = [Store(folder) for folder in folders]
    store = OwnStore(out)
    for other in others:
        stop.check(f"before {other.path} was merged; the same command goes on")
        store.merge(other)
    publish(store)
    return judge(store)


def run(arguments: Namespace, stop: Stop) -> bool:
    targets = [target for target in all_targets() if target.name in (arguments.target or [target.name])]
    plan = Plan(targets, 60 * (arguments.minutes or 0), arguments.jobs, arguments.seed, *arguments.shard)
    if arguments.minutes:
        return run_campaign(plan, arguments, stop)
    if arguments.build:
        show(f"{programs_of(arguments, stop).folder}\n")
        return True
    if arguments.brief:
        programs = programs_of(arguments, stop)
        return all([run_briefly(target, programs, plan.engine_seed(0), stop) for target in targets])
    if arguments.repeat:
        return repeat(arguments.repeat, arguments, stop)
    if arguments.merge:
        return merge(arguments.merge, arguments.out, stop)
    store = Store(arguments.out)
    show(report(store))
    return judge(store)
