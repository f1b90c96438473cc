extensions = ["sphinxext_parsing"]
numfig = True

parsing_solutions = "check"

parsing_first_name = "Pr"
parsing_follow_name = "Sig"
parsing_nullable_name = "Anulable"
parsing_prediction_name = "Directores"
parsing_first_includes_epsilon = False
parsing_epsilon = "λ"
parsing_arrow = "::="
parsing_item_dot = "•"
parsing_end_marker = "$"
parsing_prime = "′"
parsing_symbol_separator = " "

parsing_column_order = ["id", "+"]
parsing_cells = "body"
parsing_state_name = "e_{n}"
parsing_state_numbers = []
parsing_shift_cell = "D({state})"
parsing_reduce_cell = "R({number})"
parsing_accept_cell = "aceptar"
parsing_goto_cell = "G({state})"
parsing_lr0_reductions = "row"

parsing_shift_text = "desplazar {terminal} a {state}"
parsing_reduce_text = "reducir {number}: {production}"
parsing_accept_text = "fin"
parsing_expand_text = "salida {number}: {production}"
parsing_match_text = "coincidir {terminal}"
parsing_stack_top = "right"
parsing_stack_contents = "interleaved"
parsing_move_row = "next"
parsing_trace_columns = ["stack", "input", "action"]

parsing_max_file_size = 10_000
parsing_max_productions = 1_000
parsing_max_nesting = 10
parsing_max_states = 1_000
parsing_max_k = 3
parsing_max_input_tokens = 100
parsing_max_table_cells = 50_000
parsing_max_trace_rows = 1_000
parsing_max_shown_rows = 100
parsing_max_search_steps = 200_000
parsing_max_drawn_states = 50
parsing_max_drawn_arrows = 200
parsing_max_drawn_nodes = 100
