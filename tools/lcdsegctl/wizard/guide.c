// SPDX-License-Identifier: GPL-2.0
/* Choose the next question, ask it, and deal with the commands that any question takes. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/borrow.h"
#include "glass/sample.h"
#include "wizard/guide.h"
#include "wizard/input.h"
#include "wizard/naming.h"
#include "wizard/predict.h"
#include "wizard/proof.h"
#include "wizard/screen.h"
#include "wizard/search.h"

enum topic { ASK_LAYOUT, ASK_ELEMENT, ASK_ANYTHING, ASK_PICTURE, ASK_OVERLAY };

struct question {
	enum topic topic;
	struct probe probe;
	struct picture picture;
};

struct session {
	struct answers *answers;
	const char *overlay_path;
	struct chart chart;
	/* The chart before each answer. */
	struct chart *history;
	size_t depth;
	/* Every line that was typed, since places point into them. */
	char **texts;
	size_t num_texts;
	enum outcome outcome;
	bool over;
};

static struct chart copy_chart(const struct chart *chart)
{
	struct chart copy = *chart;

	copy.places = allocate(chart->count, sizeof(*copy.places));
	memcpy(copy.places, chart->places, chart->count * sizeof(*copy.places));
	return copy;
}

static char *keep(struct session *session, char *text)
{
	*append(&session->texts, &session->num_texts) = text;
	return text;
}

static void load(struct session *session)
{
	const struct answers *answers = session->answers;
	struct chart *chart = &session->chart;

	chart->backplanes = answers->backplanes;
	chart->count = answers->count;
	chart->places = allocate(chart->count, sizeof(*chart->places));
	for (unsigned int i = 0; i < chart->count; i++) {
		const struct answer *answer = &answers->list[i];

		if (answer->name.kind == NAME_UNASKED)
			continue;
		chart->places[i] = (struct place){ .state = KNOWN, .name = answer->name };
		if (*answer->name.text)
			chart->places[i].text = keep(session, format("%s", answer->text));
	}
}

/* The file never holds a prediction. */
static void save(struct session *session)
{
	const struct chart *chart = &session->chart;

	for (unsigned int i = 0; i < chart->count && chart->has_layout; i++) {
		char *text = chart_text(chart, &chart->places[i]);

		answers_set(session->answers, i, chart->places[i].state == KNOWN ? text : "?");
		free(text);
	}
	answers_save(session->answers);
}

/* Returns whether there were any. */
static bool change_states(struct chart *chart, enum state from, enum state to)
{
	bool any = false;

	for (unsigned int i = 0; i < chart->count; i++) {
		if (chart->places[i].state == from) {
			chart->places[i].state = to;
			any = true;
		}
	}
	return any;
}

static bool choose_doubted(const struct chart *chart, struct probe *probe)
{
	for (unsigned int i = 0; i < chart->count; i++) {
		if (chart->places[i].state == OPEN && chart->places[i].doubted) {
			*probe = (struct probe){ i, i + 1, ALL_ROWS };
			return true;
		}
	}
	return false;
}

static enum topic choose_topic(struct chart *chart, struct question *question)
{
	struct picture *picture = &question->picture;
	struct probe *probe = &question->probe;

	if (!chart->has_layout)
		return ASK_LAYOUT;
	if (choose_doubted(chart, probe))
		return ASK_ELEMENT;

	predict(chart);
	if (picture_of_fresh_digits(chart, picture))
		return ASK_PICTURE;
	if ((digits_are_complete(chart) || !probe_choose(chart, probe)) &&
	    (picture_of_fresh_points(chart, picture) || picture_of_doubts(chart, picture)))
		return ASK_PICTURE;

	if (!probe_choose(chart, probe) && change_states(chart, SKIPPED, OPEN))
		chart->search = (struct search){};
	if (!probe_choose(chart, probe))
		return ASK_OVERLAY;
	return probe_is_single(probe) ? ASK_ELEMENT : ASK_ANYTHING;
}

static void light_result(const struct chart *chart, struct frame *frame)
{
	struct glass glass;

	chart_to_glass(chart, &glass);
	light_sample(frame, &glass);
	glass_free(&glass);
	screen_glass(chart, "the glass should now look like this", frame);

	for (unsigned int i = 0; i < chart->num_slots; i++)
		if (!slot_is_complete(chart, i))
			printf("Digit %u.%u lacks segments. If the glass has them: change unused\n",
			       chart->slots[i].line + 1, chart->slots[i].position + 1);
	puts("If anything differs, say 'change' and its name; 'help' says more.");
}

/* Prints what goes with the question, and returns its words. */
static char *prepare(const struct session *session, const struct question *question,
		     struct frame *frame)
{
	const struct chart *chart = &session->chart;
	char *text, *words;

	switch (question->topic) {
	case ASK_LAYOUT:
		memset(frame->bits, 0xff, sizeof(frame->bits));
		puts("\nEverything is lit. Count the whole digits, from the top line down.");
		puts("Answer 4 for one line, 4,6 for two, 8x14 or 8x16 with diagonals, or 0.");
		return format("%s", "How many digits has each line");
	case ASK_ELEMENT:
		probe_light(chart, &question->probe, frame);
		screen_progress(chart);
		screen_legend(chart);
		return format("What is lit at S%u BP%u", question->probe.first / chart->backplanes,
			      question->probe.first % chart->backplanes);
	case ASK_ANYTHING:
		probe_light(chart, &question->probe, frame);
		puts("\nSeveral elements are on, which may all be unused. Answer y or n.");
		return format("%s", "Is anything lit");
	case ASK_PICTURE:
		picture_light(chart, &question->picture, frame);
		screen_glass(chart, "predicted", frame);
		printf("Answer y; or the digits that differ, such as %s; or n.\n",
		       chart->num_lines > 1 ? "1.4 2.1" : "3 4");
		text = picture_text(chart, &question->picture);
		words = format("Does it read %s", text);
		free(text);
		return words;
	default:
		light_result(chart, frame);
		return format("%s the overlay %s",
			      access(session->overlay_path, F_OK) ? "Write" : "Replace",
			      session->overlay_path);
	}
}

static bool is_yes(const char *text)
{
	return is_one_of(text, "y|yes");
}

static bool is_no(const char *text)
{
	return is_one_of(text, "n|no");
}

static bool answer_probe(struct chart *chart, const struct question *question, const char *text)
{
	const struct probe *probe = &question->probe;
	bool single = question->topic == ASK_ELEMENT;

	if (is_blank(text) || (!single && is_no(text)))
		probe_found_nothing(chart, probe);
	else if (single ? name_place(chart, probe->first, text) : is_yes(text))
		probe_found_something(chart, probe);
	else
		return false;
	return true;
}

static bool answer_picture(struct chart *chart, const struct picture *picture, const char *text)
{
	bool wrong[MAX_SLOTS] = {};

	if (is_no(text))
		for (unsigned int i = 0; i < chart->count; i++)
			wrong[chart->places[i].slot] |= chart->places[i].state == PREDICTED;
	else if (!is_yes(text) && !parse_digits(chart, text, wrong))
		return false;
	picture_judge(chart, picture, wrong);
	return true;
}

/* Returns false if the question has to be asked again. */
static bool take_answer(struct session *session, const struct question *question, const char *text)
{
	const char *fault;

	switch (question->topic) {
	case ASK_LAYOUT:
		fault = chart_set_layout(&session->chart, text);
		if (fault)
			puts(fault);
		return !fault;
	case ASK_ELEMENT:
	case ASK_ANYTHING:
		return answer_probe(&session->chart, question, text);
	case ASK_PICTURE:
		return answer_picture(&session->chart, &question->picture, text);
	default:
		session->over = is_yes(text) || is_no(text);
		if (is_yes(text))
			session->outcome = WANTS_OVERLAY;
		return session->over;
	}
}

/* Returns whether the chart has changed. */
static bool take_reply(struct session *session, const struct question *question, char *text)
{
	struct chart *chart = &session->chart;
	enum reply reply = classify(text);

	if (reply == REPLY_HELP) {
		screen_help();
		return false;
	}
	if (!strcmp(text, "?"))
		return false;
	if (question->topic == ASK_LAYOUT)
		return take_answer(session, question, text);

	if (reply == REPLY_CHANGE && is_one_of(change_argument(text), "digits")) {
		chart->has_layout = false;
		return true;
	}
	if (reply == REPLY_CHANGE)
		return reopen_places(chart, change_argument(text));
	if (reply == REPLY_DONE)
		return change_states(chart, OPEN, KNOWN) | change_states(chart, SKIPPED, KNOWN);
	if (reply == REPLY_SKIP && question->topic == ASK_ELEMENT) {
		chart->places[question->probe.first].state = SKIPPED;
		chart->search.used_before = 0;
		return true;
	}
	if (is_one_of(text, "list")) {
		screen_answers(chart);
		return false;
	}
	return take_answer(session, question, text);
}

static void step_back(struct session *session)
{
	if (!session->depth) {
		puts("There is nothing to undo; 'change' reaches earlier answers.");
		return;
	}
	free(session->chart.places);
	session->chart = session->history[--session->depth];
}

/* Until the chart changes, or the session is over. */
static void ask(struct session *session, const struct question *question, const char *words)
{
	struct chart before = copy_chart(&session->chart);

	for (;;) {
		char *text;

		printf("[%zu] %s? ", session->depth + 1, words);
		text = keep(session, read_answer());
		if (!text)
			putchar('\n');
		if (classify(text) == REPLY_QUIT) {
			session->over = true;
			break;
		}
		if (classify(text) == REPLY_UNDO) {
			step_back(session);
			break;
		}
		if (take_reply(session, question, text)) {
			*append(&session->history, &session->depth) = before;
			return;
		}
	}
	free(before.places);
}

enum outcome guide(struct answers *answers, const char *overlay_path)
{
	struct session session = { .answers = answers, .overlay_path = overlay_path };

	load(&session);
	while (!session.over) {
		struct question question;
		struct frame frame = {};
		char *words;

		question.topic = choose_topic(&session.chart, &question);
		session.outcome = question.topic == ASK_OVERLAY ? FINISHED : UNFINISHED;
		save(&session);

		words = prepare(&session, &question, &frame);
		light_frame(&frame);
		ask(&session, &question, words);
		free(words);
	}

	while (session.depth)
		free(session.history[--session.depth].places);
	while (session.num_texts)
		free(session.texts[--session.num_texts]);
	free(session.history);
	free(session.texts);
	free(session.chart.places);
	return session.outcome;
}
