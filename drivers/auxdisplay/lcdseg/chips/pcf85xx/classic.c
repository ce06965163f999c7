// SPDX-License-Identifier: GPL-2.0
/*
 * The write-only parts: PCF85162, PCA85134, PCE85133AUG, PCA85132 and their
 * relatives. They differ in how the pointer is loaded, and in framing: where
 * there are no control bytes, the link replaces bit 7 of these opcodes.
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../../property.h"
#include "cascade.h"
#include "classic.h"
#include "link.h"
#include "ram.h"

#define CONTROL_DATA		0x40

/* Bit 4 is power saving on the PCF8576 and PCF8566, and stays 0. */
#define MODE_SET		0xc0
#define MODE_SET_ENABLE		BIT(3)
#define MODE_SET_HALF_BIAS	BIT(2)
#define MODE_SET_BACKPLANES	GENMASK(1, 0)

#define DEVICE_SELECT		0xe0
#define INITIALIZE_RAM		0xe0
#define FREQUENCY_CTRL		0xe8
#define FREQUENCY_CTRL_DEFAULT	3

#define BLINK_SELECT		0xf0
#define BLINK_SELECT_BANKS	BIT(2)
#define BLINK_SELECT_RATE	GENMASK(1, 0)

#define BANK_SELECT		0xf8
#define BANK_SELECT_INPUT	BIT(1)
#define BANK_SELECT_OUTPUT	BIT(0)

#define POINTER_MSB		0x00
#define POINTER_LSB		0x40

static u8 mode_set(const struct lcdseg_settings *settings)
{
	return MODE_SET | FIELD_PREP(MODE_SET_ENABLE, settings->enabled) |
	       FIELD_PREP(MODE_SET_HALF_BIAS, settings->bias == 2) |
	       FIELD_PREP(MODE_SET_BACKPLANES, settings->backplanes % 4);
}

static u8 blink_select(const struct lcdseg_settings *settings)
{
	return BLINK_SELECT | FIELD_PREP(BLINK_SELECT_BANKS, settings->blink_banks) |
	       FIELD_PREP(BLINK_SELECT_RATE, settings->blink);
}

static u8 bank_select(bool input, bool output)
{
	return BANK_SELECT | FIELD_PREP(BANK_SELECT_INPUT, input) |
	       FIELD_PREP(BANK_SELECT_OUTPUT, output);
}

static u8 classic_select_input_bank(const struct lcdseg_settings *settings, unsigned int row)
{
	return bank_select(row, settings->bank);
}

static void add_settings(struct pcf85xx_group *group, struct pcf85xx_commands *commands,
			 const struct lcdseg_settings *old, const struct lcdseg_settings *new)
{
	const struct lcdseg_chip *chip = &group->pcf->chip;
	bool mode_differs = !old || mode_set(old) != mode_set(new);

	/* A display goes off before anything else changes, and comes on after. */
	if (mode_differs && !new->enabled)
		pcf85xx_add(commands, mode_set(new));

	if (group->members->part->frame_rates && (!old || old->frame_rate != new->frame_rate))
		pcf85xx_add(commands, FREQUENCY_CTRL |
			    (chip->frame_rates ? new->frame_rate : FREQUENCY_CTRL_DEFAULT));

	if (chip->max_banks && (!old || old->bank != new->bank)) {
		if (group->input_bank == PCF85XX_UNKNOWN)
			group->input_bank = 0;
		pcf85xx_add(commands, bank_select(group->input_bank, new->bank));
	}

	if (chip->can_blink && (!old || blink_select(old) != blink_select(new)))
		pcf85xx_add(commands, blink_select(new));

	if (mode_differs && new->enabled)
		pcf85xx_add(commands, mode_set(new));
}

static int classic_configure(struct lcdseg_chip *chip, const struct lcdseg_settings *old,
			     const struct lcdseg_settings *new)
{
	struct pcf85xx_commands commands[PCF85XX_MAX_GROUPS] = { };
	struct pcf85xx_group *groups[PCF85XX_MAX_GROUPS];
	struct pcf85xx *pcf = to_pcf85xx(chip);

	if (!old)
		pcf85xx_forget_addressing(pcf);

	if (pcf->num_groups == 1) {
		add_settings(pcf->groups, commands, old, new);
		return pcf85xx_send_commands(pcf->groups, PCF85XX_CONTROL_COMMANDS, commands);
	}

	/* The master's clock runs only while it is enabled: it comes on first and goes off last. */
	groups[0] = &pcf->groups[!new->enabled];
	groups[1] = &pcf->groups[new->enabled];
	for (unsigned int i = 0; i < ARRAY_SIZE(groups); i++)
		add_settings(groups[i], &commands[i], old, new);

	return pcf85xx_send_to_both(groups, commands);
}

static void one_byte_pointer(struct pcf85xx_commands *commands, unsigned int column)
{
	pcf85xx_add(commands, column);
}

static void pca85132_set_pointer(struct pcf85xx_commands *commands, unsigned int column)
{
	pcf85xx_add(commands, POINTER_MSB | column >> 4);
	pcf85xx_add(commands, POINTER_LSB | (column & 0xf));
}

static void pce85133_set_pointer(struct pcf85xx_commands *commands, unsigned int column)
{
	pcf85xx_add(commands, INITIALIZE_RAM);
	pcf85xx_add(commands, column);
}

static bool needs_wake(const struct pcf85xx *pcf)
{
	for (unsigned int i = 0; i < pcf->chip.num_chips; i++)
		if (pcf->members[i].part->needs_wake)
			return true;

	return false;
}

static int classic_reset(struct lcdseg_chip *chip, const struct lcdseg_settings *dark)
{
	struct pcf85xx *pcf = to_pcf85xx(chip);
	struct pcf85xx_commands commands = { };

	if (lcdseg_bus_is_i2c(&pcf->groups[0].bus) && needs_wake(pcf))
		lcdseg_bus_wake(&pcf->groups[0].bus);
	if (pcf->master->protocol != PCF85XX_PCE85133)
		return 0;

	/* The order of its data sheet's section 6.4 */
	pcf85xx_add(&commands, mode_set(dark));
	pce85133_set_pointer(&commands, 0);
	pcf85xx_add(&commands, bank_select(false, false));

	return pcf85xx_send_commands(pcf->groups, PCF85XX_CONTROL_COMMANDS, &commands);
}

/* Where the glass gets VDD minus the VLCD pin, the pin's limits follow from VDD. */
static int classic_prepare(struct lcdseg_chip *chip, struct lcdseg_board *board)
{
	int glass_uv = board->vdd_uv - board->vlcd_uv, least_uv = 0;
	struct pcf85xx *pcf = to_pcf85xx(chip);

	for (unsigned int i = 0; i < chip->num_chips; i++)
		least_uv = max(least_uv, pcf->members[i].part->least_glass_mv * 1000);
	if (!least_uv || !board->vdd_uv)
		return 0;

	chip->vlcd.absolute = board->vdd_uv;
	if (board->vlcd_uv && glass_uv >= 0 && glass_uv < least_uv)
		lcdseg_doubt_property(lcdseg_node_of(pcf->dev), "vlcd-supply",
				      "leaves %d uV of VDD for the glass, but a %s needs at least %d",
				      glass_uv, chip->name, least_uv);

	return 0;
}

static const struct pcf85xx_command_set classic_command_sets[] = {
	[PCF85XX_PCF85162] = {
		.select_device = DEVICE_SELECT,
		.pointer_len = 1,
		.set_pointer = one_byte_pointer,
		.select_input_bank = classic_select_input_bank,
	},
	[PCF85XX_PCA85134] = {
		.data_control = CONTROL_DATA,
		.select_device = DEVICE_SELECT,
		.pointer_len = 1,
		.set_pointer = one_byte_pointer,
		.select_input_bank = classic_select_input_bank,
	},
	[PCF85XX_PCE85133] = {
		.data_control = CONTROL_DATA,
		.pointer_len = 2,
		.set_pointer = pce85133_set_pointer,
		.select_input_bank = classic_select_input_bank,
	},
	[PCF85XX_PCA85132] = {
		.data_control = CONTROL_DATA,
		.select_device = DEVICE_SELECT,
		.pointer_len = 2,
		.set_pointer = pca85132_set_pointer,
		.select_input_bank = classic_select_input_bank,
	},
};

static const struct lcdseg_ops classic_ops = {
	.configure = classic_configure,
	.write = pcf85xx_write,
	.prepare = classic_prepare,
	.reset = classic_reset,
	.frame_rate = pcf85xx_frame_rate,
	.explain = pcf85xx_explain,
};

int pcf85xx_classic_init(struct pcf85xx *pcf)
{
	static const char *const pca853x_properties[] = {
		"nxp,charge-pump-multiplier", "vdd2-supply", "nxp,inversion-lines",
		"nxp,compensation-limits", "nxp,compensation-slopes", "nxp,temperature-filter",
	};
	int ret;

	for (unsigned int i = 0; i < ARRAY_SIZE(pca853x_properties); i++) {
		ret = lcdseg_refuse_property(lcdseg_node_of(pcf->dev), pca853x_properties[i],
					     pcf->chip.name);
		if (ret)
			return ret;
	}

	for (unsigned int i = 0; i < pcf->num_groups; i++) {
		struct pcf85xx_group *group = &pcf->groups[i];

		group->commands = &classic_command_sets[group->members->part->protocol];
	}

	pcf->chip.ops = &classic_ops;
	return 0;
}
