reconciliation-across-statuses:
  - blind: 50
    rule: participant_reconciliation
    facts: {find: retirees_at_end, also_unknown: deferred_retirements, deferred_at_start: 85, deferred_at_end: 83, retirees_at_start: 37, vested_terminations: 15, rehires: 3, deferred_cash_outs: 6, active_retirements: 7, retiree_deaths: 4, new_beneficiaries: 2}
  - blind: 67
    rule: participant_reconciliation
    facts: {find: retirees_at_end, also_unknown: deferred_retirements, deferred_at_start: 72, deferred_at_end: 72, retirees_at_start: 53, vested_terminations: 14, rehires: 3, deferred_cash_outs: 7, active_retirements: 11, retiree_deaths: 3, new_beneficiaries: 2}
reconciliation-missing-active-entry:
  - blind: 3
    rule: participant_reconciliation
    facts: {find: active_cash_outs, actives_at_start: 339, new_entrants: 27, rehires: 3, vested_terminations: 12, nonvested_terminations: 12, active_retirements: 11, actives_at_end: 331}
  - blind: 6
    rule: participant_reconciliation
    facts: {find: active_cash_outs, actives_at_start: 133, new_entrants: 29, rehires: 3, vested_terminations: 18, nonvested_terminations: 11, active_retirements: 3, actives_at_end: 127}
