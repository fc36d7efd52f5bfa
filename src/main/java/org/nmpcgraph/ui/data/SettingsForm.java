package org.nmpcgraph.ui.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import org.nmpcgraph.series.read.options.OptionReferences;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;

/** One control for each reading option. It shows the reader's guess until the user overrules it. */
final class SettingsForm extends ScrollPane {
    private static final int MOST_ITEMS = 300;
    private static final int HEADER_CANDIDATES = 80;
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1256",
            "IBM850",
            "x-MacRoman",
            "Shift_JIS",
            "GB18030",
            "Big5",
            "EUC-KR");

    private final BiConsumer<Setting, String> onChange;
    private final GridPane rows = new GridPane();

    /** {@code onChange} gets a setting's new value, or the empty text to leave it to the reader. */
    SettingsForm(BiConsumer<Setting, String> onChange) {
        this.onChange = onChange;
        getStyleClass().add("settings");
        rows.getStyleClass().add("settings-rows");
        setContent(rows);
    }

    void show(ReadOptions options, ReadingLog log) {
        // The controls stay, so that one keeps the focus while the file is read again.
        if (rows.getChildren().isEmpty()) {
            Stream.of(Setting.values()).filter(setting -> applies(setting, log)).forEach(this::addRow);
        }
        for (Setting setting : Setting.values()) {
            String chosen = options.get(setting).orElse("");
            if (rows.lookup("#" + setting.key()) instanceof MenuButton menu) {
                fill(menu, setting, chosen, log);
            } else if (rows.lookup("#" + setting.key()) instanceof TextField field) {
                field.setUserData(chosen);
                field.setText(chosen);
            }
        }
    }

    private static boolean applies(Setting setting, ReadingLog log) {
        return switch (setting) {
            case SHEET -> !log.sheets().isEmpty();
            case ENCODING, SEPARATOR -> log.sheets().isEmpty();
            default -> true;
        };
    }

    private void addRow(Setting setting) {
        Control control = SettingWords.prompt(setting).isEmpty() ? new MenuButton() : field(setting);
        control.setId(setting.key());
        control.getStyleClass().add("setting");
        Label title = new Label(SettingWords.title(setting));
        title.setLabelFor(control);
        title.setMinWidth(USE_PREF_SIZE);
        rows.addRow(rows.getRowCount(), title, control);
    }

    private TextField field(Setting setting) {
        TextField field = new TextField();
        field.setPromptText(SettingWords.prompt(setting));
        Runnable commit = () -> {
            if (!field.getText().strip().equals(field.getUserData())) {
                field.setUserData(field.getText().strip());
                onChange.accept(setting, field.getText().strip());
            }
        };
        // Enter would otherwise also accept the table, as it was before this change.
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                commit.run();
                key.consume();
            }
        });
        field.focusedProperty().addListener((focused, before, now) -> commit.run());
        return field;
    }

    private void fill(MenuButton menu, Setting setting, String chosen, ReadingLog log) {
        String inForce = chosen.isEmpty() ? log.guess(setting).orElse("") : chosen;
        menu.setMnemonicParsing(false);
        menu.setText(inForce.isEmpty() ? SettingWords.unset(setting) : SettingWords.value(setting, inForce));
        menu.getStyleClass().remove("chosen");
        if (!chosen.isEmpty()) {
            menu.getStyleClass().add("chosen");
        }
        menu.getItems()
                .setAll(item(SettingWords.unset(setting), chosen.isEmpty(), setting, ""), new SeparatorMenuItem());
        for (String value : values(setting, log)) {
            menu.getItems().add(item(describe(setting, value, log), value.equals(chosen), setting, value));
        }
        menu.getItems().addAll(columnItems(setting, inForce, log.columnsFor(setting)));
    }

    private static List<String> values(Setting setting, ReadingLog log) {
        return switch (setting) {
            case ENCODING -> ENCODINGS;
            case SHEET -> log.sheets();
            case TIME_COLUMN -> List.of("none");
            case HEADER_LINE ->
                Stream.concat(
                                Stream.of("0"),
                                log.excerpt().stream()
                                        .filter(line ->
                                                !String.join("", line.cells()).isEmpty())
                                        .limit(HEADER_CANDIDATES)
                                        .map(line -> Integer.toString(line.number())))
                        .toList();
            default ->
                setting.choices().stream()
                        .filter(choice -> !choice.equals("ask"))
                        .toList();
        };
    }

    private static String describe(Setting setting, String value, ReadingLog log) {
        String words = SettingWords.value(setting, value);
        return log.excerpt().stream()
                .filter(line -> setting == Setting.HEADER_LINE && value.equals(Integer.toString(line.number())))
                .map(line -> words + ": "
                        + Names.quoted(String.join("  ", line.cells()).strip()))
                .findFirst()
                .orElse(words);
    }

    /** A click adds a column to those in force, or takes it away. */
    private List<MenuItem> columnItems(Setting setting, String inForce, List<String> names) {
        List<String> current = inForce.isEmpty() || inForce.equals("none") ? List.of() : List.of(inForce.split(","));
        return IntStream.range(0, Math.min(names.size(), MOST_ITEMS))
                .mapToObj(index -> {
                    String reference = OptionReferences.referenceTo(index, names);
                    List<String> changed = new ArrayList<>(current);
                    if (!changed.remove(reference)) {
                        changed.add(reference);
                    }
                    return item(names.get(index), current.contains(reference), setting, String.join(",", changed));
                })
                .toList();
    }

    private MenuItem item(String text, boolean selected, Setting setting, String value) {
        return DataMenus.choice(text, selected, () -> onChange.accept(setting, value));
    }
}
